<script lang="ts">
  import Checkbox from '$lib/ui/controls/Checkbox.svelte';
  import { readChoice, saveChoice } from '$lib/device/device-choices';
  import { isIos } from '$lib/device/installing.svelte';

  // iOS shows a badge only for an app that may send notifications.
  const needsLeave = (): boolean =>
    isIos && 'Notification' in window && Notification.permission !== 'granted';
  let isOn = $state(readChoice('badge') === 'on' && !needsLeave());
  let problem = $state('');

  async function save(): Promise<void> {
    problem = '';
    if (isOn && needsLeave() && (await Notification.requestPermission()) !== 'granted') {
      isOn = false;
      problem = 'iOS shows the count only if you allow notifications for Outlives. None is sent.';
    } else if (!saveChoice('badge', isOn ? 'on' : 'off')) {
      isOn = !isOn;
      problem = 'This browser would not keep the choice. Allow site data, then try again.';
    }
  }
</script>

<div>
  <Checkbox
    label="Show today's count on the app's icon"
    hint="It is counted while Outlives is open, and stays until you next open it."
    bind:checked={isOn}
    onchange={save}
  />
  {#if problem}<p class="problem small" role="alert">{problem}</p>{/if}
</div>

<style>
  .problem {
    color: var(--wrong);
  }
</style>

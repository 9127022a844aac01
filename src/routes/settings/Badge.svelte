<script lang="ts">
  import { readChoice, saveChoice } from '$lib/ui/device-choices';
  import { isIos } from '$lib/ui/install/installing.svelte';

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
  <label>
    <input type="checkbox" bind:checked={isOn} onchange={save} />
    Show today's count on the app's icon
  </label>
  <p class="muted small">It is counted while Outlives is open, and stays until you next open it.</p>
  {#if problem}<p class="problem small" role="alert">{problem}</p>{/if}
</div>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: var(--tap);
    font-weight: 600;
    line-height: 1.3;
  }

  input {
    flex: none;
    width: 24px;
    height: 24px;
    margin: 0;
  }

  .problem {
    color: var(--wrong);
  }
</style>

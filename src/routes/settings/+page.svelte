<script lang="ts">
  import Screen from '$lib/ui/Screen.svelte';
  import Appearance from './Appearance.svelte';
  import Install from './Install.svelte';
  import Reminder from './Reminder.svelte';
  import Schedule from './Schedule.svelte';
</script>

<Screen title="Settings">
  <Schedule />
  <Appearance />
  <Reminder />
  <Install />
</Screen>

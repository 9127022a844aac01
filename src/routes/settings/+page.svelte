<script lang="ts">
  import Screen from '$lib/ui/Screen.svelte';
  import Appearance from './Appearance.svelte';
  import Backups from './Backups.svelte';
  import Compiler from './Compiler.svelte';
  import Install from './Install.svelte';
  import Optimise from './Optimise.svelte';
  import Reminder from './Reminder.svelte';
  import Schedule from './schedule/Schedule.svelte';
  import Version from './Version.svelte';
</script>

<Screen title="Settings">
  <Schedule />
  <Optimise />
  <Backups />
  <Appearance />
  <Reminder />
  <Compiler />
  <Install />
  <Version />
</Screen>

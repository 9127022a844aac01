<script lang="ts">
  import Screen from '$lib/ui/Screen.svelte';
  import Schedule from './Schedule.svelte';
</script>

<Screen title="Settings">
  <Schedule />
</Screen>

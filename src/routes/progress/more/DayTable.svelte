<!-- @component The numbers behind a picture of days. -->
<script lang="ts">
  import type { StudyDay } from '$lib/scheduling/study-day';
  import { grouped } from '$lib/ui/words';
  import { shortDate } from '../figures';

  const { heading, rows }: { heading: string; rows: [StudyDay, number][] } = $props();
  let open = $state(false);
</script>

<details bind:open>
  <summary class="small">Show as a table</summary>
  {#if open}
    <table class="small">
      <thead><tr><th scope="col">Day</th><th scope="col">{heading}</th></tr></thead>
      <tbody>
        {#each rows as [day, count] (day)}
          <tr><td>{shortDate(day)}</td><td>{grouped(count)}</td></tr>
        {/each}
      </tbody>
    </table>
  {/if}
</details>

<style>
  details {
    margin-block: -8px;
  }

  table {
    width: 100%;
    margin-bottom: 8px;
    border-collapse: collapse;
  }

  th,
  td {
    padding-block: 3px;
    border-bottom: 1px solid var(--line);
    text-align: left;
  }

  tr > :last-child {
    text-align: right;
  }
</style>

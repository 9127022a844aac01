<!-- @component The panel around code. It runs edge to edge on a phone, to fit 44 columns at 12 px. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="frame"><div class="code" translate="no" data-code>{@render children()}</div></div>

<style>
  .frame {
    container-type: inline-size;
    margin-inline: calc(var(--bleed, var(--gap)) * -1);
    border-block: 1px solid var(--line);
    background: var(--surface);
  }

  /* Cells are 0.6 em; 42 px go to the gutter and the right margin. Narrower code is set larger. */
  .code {
    --row: max(var(--least-row, 24px), 1.7em);
    --ems: calc(clamp(35, var(--columns, 44), 44) * 0.6 + 0.1);
    --gutter: calc(38px + var(--code-growth));
    padding-block: 8px;
    font: calc(
        (clamp(10.5px, (100cqw - 42px) / var(--ems), var(--largest, 17px)) + var(--code-growth)) *
          var(--code-scale)
      ) /
      var(--row) var(--mono);
    font-variant-ligatures: none;
    /* Cells rounded to whole pixels would make a full line wrap. */
    text-rendering: geometricPrecision;
    tab-size: 4;
    overflow-wrap: anywhere;
  }

  @media (max-height: 480px) {
    .code {
      --largest: 14px;
    }
  }

  @media (min-width: 700px) {
    .frame {
      margin-inline: 0;
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }

    .code {
      --gutter: calc(46px + var(--code-growth));
    }
  }
</style>

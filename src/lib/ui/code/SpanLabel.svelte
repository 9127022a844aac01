<script lang="ts">
  import type { Label } from './code-lines';
  import Ticked from './Ticked.svelte';

  interface Props {
    label: Label;
    /** With several labels under one line, each repeats the reach of its span. */
    showsReach: boolean;
  }
  const { label, showsReach }: Props = $props();
</script>

<div class="label" class:primary={label.primary} style:--column="{label.column}ch" data-label>
  <span class="pointer" class:reach={showsReach} style:--width="{label.width}ch"></span>
  <span class="indent"></span>
  <span class="words"><Ticked text={label.text} /></span>
</div>

<style>
  .label {
    position: relative;
    display: flex;
    padding-block: 5px 4px;
    color: var(--accent);
    --wash: var(--accent-wash);
  }

  .primary {
    color: var(--wrong);
    --wash: var(--wrong-wash);
  }

  .pointer {
    position: absolute;
    top: 0;
    left: min(var(--column), 100% - 1ch);
    height: 6px;
    border-left: 2px solid;
  }

  .reach {
    width: min(var(--width), 100% - var(--column));
    border-top: 2px solid;
  }

  /* The indent gives way first, so a long label slides left before it wraps. */
  .indent {
    flex: 0 1 var(--column);
  }

  .words {
    flex: none;
    max-width: 100%;
    padding: 2px 6px;
    border-radius: 5px;
    background: var(--wash);
    font: max(13px, 0.95em) / 1.3 var(--sans);
    white-space: normal;
  }
</style>

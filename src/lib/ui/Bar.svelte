<!-- @component A share of a whole. It only pictures a figure, which must stand beside it as text. -->
<script lang="ts">
  interface Props {
    share: number;
    /** A hatched part that follows the solid one. */
    faded?: number;
    /** A target to compare with. */
    mark?: number;
  }
  const { share, faded = 0, mark }: Props = $props();
</script>

<span class="bar" aria-hidden="true">
  <span class="track">
    <span class="solid" style:width="{100 * share}%"></span>
    <span class="faded" style:width="{100 * faded}%"></span>
  </span>
  {#if mark !== undefined}<span class="mark" style:left="{100 * mark}%"></span>{/if}
</span>

<style>
  .bar {
    position: relative;
    display: block;
    forced-color-adjust: none;
  }

  .track {
    display: flex;
    height: var(--bar-height, 10px);
    overflow: hidden;
    border-radius: 3px;
    /* Hollow, since a grey track reads as a bar that is filled. */
    box-shadow: inset 0 0 0 1px var(--line);
  }

  .solid {
    background: var(--accent);
  }

  .faded {
    background: repeating-linear-gradient(135deg, var(--accent) 0 1.5px, var(--surface) 0 4px);
  }

  .mark {
    position: absolute;
    inset-block: -5px;
    width: 5px;
    border-inline: 1.5px solid var(--surface);
    background: var(--ink);
    translate: -50%;
  }
</style>

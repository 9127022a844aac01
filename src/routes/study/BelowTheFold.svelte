<!-- @component For a card taller than the screen: it pins the reason for a miss, and counts the lines out of sight. -->
<script lang="ts">
  import { counted } from '$lib/ui/words';

  // A taller reason would leave too little room to read the program in.
  const PINNED_SHARE = 0.7;
  const SLACK_PX = 6;
  let cue: HTMLElement;
  let hiddenLines = $state(0);

  function measure(): void {
    if (!cue.closest('[data-card-id]')) return;
    const find = (selector: string): HTMLElement | null =>
      cue.parentElement!.querySelector(`${selector}:not([aria-hidden] *)`);
    const dock = find('.dock')!.getBoundingClientRect();
    const isDockBeside = dock.left > 0;
    let fold = isDockBeside ? innerHeight : dock.top;

    const reason = find('[data-missed]');
    if (reason) {
      const fits = reason.offsetHeight < PINNED_SHARE * fold;
      reason.style.bottom = fits ? `${isDockBeside ? 0 : dock.height}px` : '';
    }
    const code = find('[data-code]');
    if (!code) return;
    const { left, right } = code.getBoundingClientRect();
    const cover = reason?.getBoundingClientRect();
    if (cover && cover.left < right) fold = Math.min(fold, cover.top);
    hiddenLines = [...code.querySelectorAll('[data-line]')].filter(
      (line) => line.getBoundingClientRect().bottom > fold + SLACK_PX,
    ).length;
    cue.style.inset = `${fold}px auto auto ${(left + right) / 2}px`;
  }

  $effect(() => {
    const observer = new ResizeObserver(measure);
    for (const part of cue.parentElement!.querySelectorAll('.study-column, .dock'))
      observer.observe(part);
    return () => observer.disconnect();
  });
</script>

<svelte:window onscroll={measure} onresize={measure} />

<span bind:this={cue} hidden={hiddenLines === 0} aria-hidden="true" data-more-lines>
  ↓ {counted(hiddenLines, 'more line')}
</span>

<style>
  span {
    position: fixed;
    z-index: 3;
    padding: 1px 10px;
    border-radius: 99px;
    background: var(--ink);
    color: var(--page);
    font-size: 0.75rem;
    font-weight: 600;
    white-space: nowrap;
    translate: -50% calc(4px - 100%);
    pointer-events: none;
  }
</style>

<div class="stack" aria-busy="true">
  <span class="visually-hidden">Loading</span>
  <div class="bar" style:width="45%"></div>
  <div class="bar" style:height="120px"></div>
  <div class="bar" style:width="70%"></div>
</div>

<style>
  /* Delayed, so that a quick load does not flash. */
  .stack {
    animation: appear 0.2s 0.3s both;
  }

  .bar {
    height: 20px;
    border-radius: var(--radius);
    background: var(--sunken);
  }

  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>

<script lang="ts">
  import { goto } from '$app/navigation';
  import { address } from '$lib/device/addresses';
</script>

<section class="stack">
  <h2>Learn to predict the borrow checker</h2>
  <p class="muted">
    Say whether a Rust program compiles, or mend one that does not. Every answer comes from the real
    rustc. It takes five minutes a day, with no account and no network.
  </p>
  <button class="button primary large" onclick={() => goto(address('/study'))}>
    I'm new to lifetimes
  </button>
  <button class="button large" onclick={() => goto(address('/study/level'))}>Find my level</button>
</section>

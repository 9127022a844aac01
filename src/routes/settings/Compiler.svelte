<script lang="ts">
  import {
    changeCompilerChoice,
    compilerAddress,
    PUBLIC_COMPILER,
    readCompilerChoice,
  } from '$lib/device/compiler/compiler-choice';
  import Checkbox from '$lib/ui/controls/Checkbox.svelte';
  import { verbatim } from '$lib/ui/controls/verbatim';
  import Section from '$lib/ui/Section.svelte';

  let choice = $state.raw(readCompilerChoice());
  let isRefused = $state(false);

  function take(typed: string): void {
    const address = compilerAddress(typed);
    isRefused = address === null;
    if (address && address !== choice.address)
      choice = changeCompilerChoice({ address, agreedTo: null });
  }
</script>

<Section title="Compiler">
  <Checkbox
    label="Send code to {new URL(choice.address).host}"
    hint="Only when you tap Compile on a program that is not in the deck. The code then leaves this device."
    bind:checked={
      () => choice.agreedTo === choice.address,
      (agrees) => (choice = changeCompilerChoice({ agreedTo: agrees ? choice.address : null }))
    }
  />
  <details class="small">
    <summary>Use another compiler</summary>
    <div class="stack">
      <label class="stack">
        <b>Address of a Compiler Explorer</b>
        <input
          inputmode="url"
          placeholder={PUBLIC_COMPILER}
          aria-invalid={isRefused}
          {...verbatim}
          value={choice.address}
          onchange={({ currentTarget }) => take(currentTarget.value)}
        />
      </label>
      {#if isRefused}<p role="alert">An address starts with https:// or http://.</p>{/if}
      <p class="muted">
        An app that <code>outlives serve --compiler</code> serves uses that computer's rustc instead.
      </p>
    </div>
  </details>
</Section>

<style>
  input {
    font-size: 1rem;
  }
</style>

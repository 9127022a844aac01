<!-- @component What keeps a program from the compiler, and the question that lets it through. -->
<script lang="ts">
  import { changeCompilerChoice, readCompilerChoice } from '../../device/compiler/compiler-choice';
  import Ticked from '../code/Ticked.svelte';
  import { verbatim } from '../controls/verbatim';
  import type { Compiling } from './compiling.svelte';
  import { bringIntoView } from './into-view';

  interface Props {
    compiling: Compiling;
    retry: () => void;
    /** Follows a failure. */
    comfort?: string;
  }
  const { compiling, retry, comfort = 'Your text is kept.' }: Props = $props();
  let token = $state('');

  function agree(address: string): void {
    changeCompilerChoice({ agreedTo: address });
    retry();
  }

  function useToken(event: Event): void {
    event.preventDefault();
    changeCompilerChoice({ token: token.trim().toLowerCase() });
    retry();
  }
</script>

{#if compiling.need === 'consent'}
  {@const { address } = readCompilerChoice()}
  {@const { host } = new URL(address)}
  <div class="panel stack" role="group" aria-label="Consent" {@attach bringIntoView}>
    <strong>Send this code to {host}?</strong>
    <p class="small">
      Your code leaves this device, each time that you tap Compile. That Compiler Explorer is asked
      not to store it, but may cache the result, which quotes it. To keep code at home, run
      <code>outlives serve --compiler</code>. You can withdraw in Settings.
    </p>
    <div class="row">
      <button type="button" class="button primary" onclick={() => agree(address)}>
        Agree and send
      </button>
      <button
        type="button"
        class="button"
        onclick={() => {
          compiling.clear();
          compiling.failure = 'Nothing was sent, so there is no verdict.';
        }}
      >
        Don't send
      </button>
    </div>
  </div>
{:else if compiling.need === 'token'}
  <div class="panel stack" {@attach bringIntoView}>
    <label class="stack">
      <b>Token</b>
      <input
        {...verbatim}
        bind:value={token}
        onkeydown={(event) => event.key === 'Enter' && useToken(event)}
      />
    </label>
    <p class="small">
      {#if readCompilerChoice().token}The last token was refused.{/if}
      <code>outlives serve --compiler</code> prints a new one each time that it starts.
    </p>
    <button type="button" class="button primary" onclick={useToken}>Use token</button>
  </div>
{:else if compiling.failure}
  <p class="panel small" role="alert" {@attach bringIntoView}>
    <Ticked text={compiling.failure} />
    {comfort}
  </p>
{/if}

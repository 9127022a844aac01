<!-- @component Where to sync. With `earlier` it keeps that key, as when a token has expired. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { SyncFailure } from '$lib/device/sync/sync-calls';
  import { connectTo } from '$lib/device/sync/syncing.svelte';
  import type { Connection, RemoteSettings } from '$lib/storage/sync/sync-state';
  import { newKey } from '$lib/sync/pairing-code';
  import { repositoryAt } from '$lib/sync/remotes/addresses';
  import Failure from '$lib/ui/Failure.svelte';
  import BucketHelp from './BucketHelp.svelte';
  import Field from './Field.svelte';

  const { earlier, onconnected }: { earlier?: Connection; onconnected?: () => void } = $props();
  const BLANK = {
    kind: 'git',
    address: '',
    endpoint: '',
    bucket: '',
    region: 'us-east-1',
    accessKey: '',
  };
  const NEW_REPOSITORY = 'https://github.com/new?name=outlives-sync&visibility=private';

  const fields = $state({ ...BLANK, ...untrack(() => earlier?.remote), token: '', secretKey: '' });
  let isBusy = $state(false);
  let failure = $state.raw<SyncFailure>();

  const repository = $derived.by(() => {
    try {
      return repositoryAt(fields.address || 'you/outlives-sync');
    } catch {
      return undefined;
    }
  });

  function remote(): RemoteSettings {
    const { address, token, endpoint, bucket, region, accessKey, secretKey } = Object.fromEntries(
      Object.entries(fields).map(([name, value]) => [name, value.trim()]),
    );
    return fields.kind === 'git'
      ? { kind: 'git', address, token }
      : { kind: 's3', endpoint, bucket, region, accessKey, secretKey };
  }

  async function connect(mayShare: boolean): Promise<void> {
    [isBusy, failure] = [true, undefined];
    failure = await connectTo({ remote: remote(), key: earlier?.key ?? newKey() }, mayShare);
    isBusy = false;
    if (!failure) onconnected?.();
  }
</script>

<form class="stack" onsubmit={(event) => (event.preventDefault(), connect(earlier !== undefined))}>
  <div class="row" role="radiogroup" aria-label="Storage">
    <label>
      <input type="radio" name="kind" value="git" bind:group={fields.kind} /> Git repository
    </label>
    <label><input type="radio" name="kind" value="s3" bind:group={fields.kind} /> S3 bucket</label>
  </div>
  {#if fields.kind === 'git'}
    <p class="muted small">
      <a href={NEW_REPOSITORY} target="_blank" rel="noreferrer">Make a private repository</a> on GitHub,
      or on Gitea or Forgejo, and paste its address.
    </p>
    <Field
      label="Repository address"
      placeholder="github.com/you/outlives-sync"
      bind:value={fields.address}
    />
    {#if repository}
      <p class="muted small">
        <a
          href={fields.address
            ? repository.tokenPage
            : repository.tokenPage.replace(/&target_name.*/, '')}
          target="_blank"
          rel="noreferrer"
        >
          Make a token
        </a>
        {#if repository.isGitHub}
          and under <i>Only select repositories</i> choose this one. It needs only to read and write
          <i>Contents</i>.
        {:else}
          that may read and write <i>repository</i>, and nothing else.
        {/if}
      </p>
    {/if}
    <Field label="Token" isSecret bind:value={fields.token} />
  {:else}
    <Field
      label="Endpoint"
      placeholder="https://s3.us-east-1.amazonaws.com"
      bind:value={fields.endpoint}
    />
    <Field label="Bucket" bind:value={fields.bucket} />
    <Field label="Region" bind:value={fields.region} />
    <Field label="Access key" bind:value={fields.accessKey} />
    <Field label="Secret key" isSecret bind:value={fields.secretKey} />
    <BucketHelp bucket={fields.bucket.trim() || 'BUCKET'} />
  {/if}
  {#if failure}<Failure title="Not connected" cause={failure.message} />{/if}
  <div class="row">
    <button class="button primary" disabled={isBusy}>{isBusy ? 'Testing…' : 'Connect'}</button>
    {#if failure?.cause === 'in use'}
      <button type="button" class="button quiet" onclick={() => connect(true)}>
        I have no code: start afresh
      </button>
    {/if}
  </div>
</form>

<style>
  [role='radiogroup'] {
    column-gap: 20px;
  }

  label {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: var(--tap);
  }
</style>

<!-- @component One schedule setting, saved when the learner leaves the field or presses Enter. -->
<script lang="ts">
  import { saveSetting } from '$lib/storage/study/save-setting';
  import { describeStorageError } from '$lib/storage/database/storage-error';
  import { NUMBER_FIELDS, parseSetting, showSetting, type NumberSetting } from './number-settings';

  const { name, value }: { name: NumberSetting; value: number | null } = $props();
  const { label, hint, unit } = $derived(NUMBER_FIELDS[name]);
  const id = $props.id();
  const stored = $derived(showSetting(name, value));
  let typed = $derived(stored);
  let problem = $state('');
  let isSaved = $state(false);

  async function save(): Promise<void> {
    const parsed = parseSetting(name, typed);
    if ('problem' in parsed) {
      problem = `${parsed.problem} It is still ${stored ? stored + unit : 'not set'}.`;
      return;
    }
    problem = '';
    typed = showSetting(name, parsed.value);
    try {
      await saveSetting(name, parsed.value);
      isSaved = true;
    } catch (error) {
      problem = `This was not saved. ${describeStorageError(error)}`;
    }
  }
</script>

<div class="field">
  <div>
    <label for={id}>{label}</label>
    <p class="muted small" id="{id}-hint">{hint}</p>
  </div>
  <div class="entry">
    <span class="box">
      <input
        {id}
        inputmode="numeric"
        enterkeyhint="done"
        autocomplete="off"
        aria-describedby="{id}-hint {id}-problem"
        aria-invalid={problem !== ''}
        style:padding-right="calc(12px + {unit ? 1.25 + unit.length * 0.4 : 0}ch)"
        bind:value={typed}
        oninput={() => (isSaved = false)}
        onchange={save}
      />
      <span class="unit muted" aria-hidden="true">{unit}</span>
    </span>
    <span class="saved small" aria-live="polite">{isSaved ? 'Saved' : ''}</span>
  </div>
  {#if problem}<p class="problem small" id="{id}-problem" role="alert">{problem}</p>{/if}
</div>

<style>
  .field {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
  }

  .field > :first-child {
    flex: 1 1 8rem;
    min-width: 0;
  }

  label {
    font-weight: 600;
  }

  .entry {
    display: grid;
    flex: 0 0 5.25rem;
    align-content: start;
    text-align: right;
  }

  .box {
    position: relative;
  }

  input {
    width: 100%;
    text-align: right;
  }

  .field input[aria-invalid='true'] {
    border-color: var(--wrong);
  }

  .unit {
    position: absolute;
    top: 50%;
    right: 12px;
    translate: 0 -50%;
    pointer-events: none;
  }

  .saved {
    min-height: 1.5em;
    color: var(--right);
  }

  .problem {
    width: 100%;
    color: var(--wrong);
  }
</style>

<script lang="ts">
  interface Props {
    label: string;
    hint: string;
    checked: boolean;
    onchange?: () => void;
  }
  let { label, hint, checked = $bindable(), onchange }: Props = $props();
  const hintId = $props.id();
</script>

<div>
  <label><input type="checkbox" aria-describedby={hintId} bind:checked {onchange} />{label}</label>
  <p id={hintId} class="muted small">{hint}</p>
</div>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 12px;
    min-height: var(--tap);
    font-weight: 600;
    line-height: 1.3;
  }

  input {
    flex: none;
    width: 22px;
    height: 22px;
    margin: 0;
  }

  p {
    margin: -4px 0 0 34px;
  }
</style>

<script lang="ts">
  interface Props {
    label: string;
    hint: string;
    checked: boolean;
  }
  let { label, hint, checked = $bindable() }: Props = $props();
  const hintId = $props.id();
</script>

<div>
  <label><input type="checkbox" aria-describedby={hintId} bind:checked />{label}</label>
  <p id={hintId} class="muted small">{hint}</p>
</div>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 12px;
    min-height: var(--tap);
    font-weight: 600;
  }

  input {
    flex: none;
    width: 22px;
    height: 22px;
    margin: 0;
  }

  p {
    margin: -8px 0 0 34px;
  }
</style>

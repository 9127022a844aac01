<script lang="ts">
  import CodeView from '$lib/ui/code/CodeView.svelte';
  import Section from '$lib/ui/Section.svelte';
  import DeviceOptions from './DeviceOptions.svelte';

  const THEMES = { System: 'system', Light: 'light', Dark: 'dark' };
  const CODE_SCALES = { Small: '0.9', Normal: '1', Large: '1.15', Largest: '1.35' };
  // Coloured in place, so that this screen needs no parser.
  const SAMPLE = {
    text: "fn head<'a>(line: &'a str) -> &'a str {\n    &line[..1] // borrows from line\n}",
    colours: 'kk      ll         ll ttt      ll ttt  \n            n  cccccccccccccccccccc\n ',
  };
</script>

<Section title="Appearance">
  <DeviceOptions name="theme" legend="Theme" options={THEMES} />
  <DeviceOptions name="code-scale" legend="Code size" options={CODE_SCALES} />
  <div class="sample"><CodeView pieces={[SAMPLE]} /></div>
  <p class="muted small">Above Normal, long lines wrap on a phone.</p>
</Section>

<style>
  /* As wide as on a card, because code is sized by its frame: past both margins and the border. */
  .sample {
    --bleed: calc(2 * var(--gap) + 1px);
  }
</style>

<script lang="ts" module>
  const PATHS = {
    today: 'M4 6h16v14H4zM4 10h16M8 3v4M16 3v4',
    decks: 'M4 9h16v11H4zM6 6h12M8 3h8',
    progress: 'M5 20v-7M12 20V5M19 20V10',
    settings:
      'M4 7h9M19 7h1M4 17h1M11 17h9M13 7a3 3 0 106 0 3 3 0 10-6 0M5 17a3 3 0 106 0 3 3 0 10-6 0',
    back: 'M15 5l-7 7 7 7',
    forward: 'M9 5l7 7-7 7',
    close: 'M6 6l12 12M18 6L6 18',
    tick: 'M5 13l5 5 9-11',
    undo: 'M8 5L4 9l4 4M4 9h10a5 5 0 010 10h-3',
    more: 'M5 12a.6.6 0 100-.01M12 12a.6.6 0 100-.01M19 12a.6.6 0 100-.01',
    flag: 'M6 21V4h12l-3 4 3 4H6',
    info: 'M12 11v6M12 7v.01M2 12a10 10 0 1020 0 10 10 0 10-20 0',
  };
  export type IconName = keyof typeof PATHS;
</script>

<script lang="ts">
  const { name, size = 22 }: { name: IconName; size?: number } = $props();
</script>

<svg viewBox="0 0 24 24" width={size} height={size} aria-hidden="true">
  <path d={PATHS[name]} />
</svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
</style>

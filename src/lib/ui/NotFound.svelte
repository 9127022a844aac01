<!-- @component What stands in for a deck, lesson or card that an address names in vain. -->
<script lang="ts">
  interface Props {
    cause: string;
    href: string;
    action: string;
  }
  const { cause, href, action }: Props = $props();
</script>

<div class="panel stack">
  <p>{cause}</p>
  <a class="button" {href}>{action}</a>
</div>

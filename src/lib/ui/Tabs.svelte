<script lang="ts">
  import { page } from '$app/state';
  import { address } from '../device/addresses';
  import Icon, { type IconName } from './Icon.svelte';

  const TABS: { path: `/${string}`; label: string; icon: IconName; routes: RegExp }[] = [
    { path: '/', label: 'Today', icon: 'today', routes: /^\/$/ },
    { path: '/decks', label: 'Decks', icon: 'decks', routes: /^\/(decks|cards|import|edit)/ },
    { path: '/progress', label: 'Progress', icon: 'progress', routes: /^\/progress/ },
    { path: '/settings', label: 'Settings', icon: 'settings', routes: /^\/settings/ },
  ];
</script>

<nav aria-label="Main">
  {#each TABS as { path, label, icon, routes } (path)}
    <a href={address(path)} aria-current={routes.test(page.route.id ?? '') ? 'page' : undefined}>
      <Icon name={icon} />{label}
    </a>
  {/each}
</nav>

<style>
  nav {
    position: sticky;
    z-index: 2;
    bottom: 0;
    display: flex;
    justify-content: center;
    padding-bottom: env(safe-area-inset-bottom);
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  a {
    display: flex;
    flex: 0 1 10.5rem;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 2px;
    min-height: 56px;
    color: var(--muted);
    /* Four labels share the width, so at a large text size they stop growing. */
    font-size: min(0.75rem, 4.7vw);
    text-decoration: none;
  }

  a[aria-current] {
    box-shadow: inset 0 2px var(--accent);
    color: var(--accent);
    font-weight: 600;
  }

  @media (max-height: 480px), (min-width: 900px) {
    a {
      flex-direction: row;
      gap: 8px;
      min-height: 48px;
      font-size: min(var(--small), 3.2vw);
    }
  }

  @media (min-width: 900px) {
    nav {
      top: 0;
      border-top: 0;
      border-bottom: 1px solid var(--line);
    }

    a[aria-current] {
      box-shadow: inset 0 -2px var(--accent);
    }
  }
</style>

<section class="panel small" aria-label="Plain HTTP">
  <p>
    <b>Installing and offline use need HTTPS.</b>
    Everything else works at this address, while its server is running.
  </p>
  <details>
    <summary>How to get HTTPS</summary>
    <ul>
      <li>
        Run <code>npm run build</code>, and put the <code>build</code> folder on any static host, such
        as GitHub Pages.
      </li>
      <li>Or put an HTTPS proxy, such as Tailscale Serve or Caddy, in front of this server.</li>
    </ul>
    <p>
      A browser keeps progress by address. To take yours along, back it up here in Settings, then
      import the file there.
    </p>
  </details>
</section>

<style>
  .panel {
    padding-bottom: 6px;
  }

  summary {
    padding-block: 12px;
  }

  ul {
    display: grid;
    gap: 6px;
    margin: 0;
    padding-left: 20px;
  }

  details p {
    margin-block: 10px;
  }
</style>

<p class="muted small">
  The token and the key are kept in this browser, where every other site on <b>{location.host}</b> can
  read them. On GitHub Pages that is every site of the same owner. So give the token no rights beyond
  this one repository or bucket.
</p>

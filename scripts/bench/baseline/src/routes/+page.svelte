<script lang="ts">
  import Dexie from 'dexie';

  const db = new Dexie('baseline');
  db.version(1).stores({ rows: 'id' });
</script>

{#await db.table('rows').get(1) then}<p data-read>Read</p>{/await}

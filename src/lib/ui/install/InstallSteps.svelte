<script lang="ts">
	import { install } from './install.svelte';
</script>

{#if install.way === 'share'}
	<p>
		Tap <b>Share</b>, then <b>Add to Home Screen</b>. The installed game keeps its own save: to carry this one
		over, export it in Settings and import it there.
	</p>
{:else}
	<p>Heartwood can live on your home screen, and needs no network there.</p>
{/if}

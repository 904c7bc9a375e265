<script lang="ts">
	import { hasSeparateApp, thisDevice } from './device';
	import { install } from './install.svelte';
</script>

<p>
	{install.way === 'steps'
		? install.steps
		: 'Heartwood can live on your home screen, and needs no network there.'}
	{#if hasSeparateApp(thisDevice())}
		The app starts with no game: <b>Move my game</b>, in Settings, takes this one along.
	{/if}
</p>

<script lang="ts">
	import { getSession } from '$lib/ui/session';
	import { readScene } from './read-scene';
	import Scene from './Scene.svelte';

	const session = getSession();
</script>

{#if session.status !== 'opening'}<Scene model={readScene(session.game)} />{/if}

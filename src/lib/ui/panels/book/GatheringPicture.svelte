<script lang="ts">
	import { getSession } from '$lib/runtime/session';
	import Picture from '$lib/ui/house/Picture.svelte';
	import { gatheringPicture } from './gathering';

	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	// Read out on its own, so that the picture is not made again at every turn.
	const id = $derived(storylet);
</script>

{#await gatheringPicture(session, id) then picture}<Picture {picture} still />{/await}

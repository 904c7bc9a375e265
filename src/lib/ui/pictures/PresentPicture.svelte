<script lang="ts">
	import { presentDrawings } from '$lib/art/pictures/on-demand.svelte';
	import PaperPicture from './PaperPicture.svelte';

	const { name, size }: { name: string; size?: number } = $props();
</script>

<PaperPicture picture={presentDrawings()?.presentPicture(name)} {size} />

<script lang="ts">
	import { itemDrawings } from './on-demand.svelte';
	import PaperPicture from './PaperPicture.svelte';

	const { item, kind, size = 48 }: { item: string; kind?: string; size?: number } = $props();
</script>

<PaperPicture picture={itemDrawings()?.itemPicture(item, kind)} {size} />

<script lang="ts">
	import { drawings } from './drawings.svelte';
	import PaperPicture from './PaperPicture.svelte';

	const { name, size }: { name: string; size?: number } = $props();
</script>

<PaperPicture picture={drawings('presents')?.presentPicture(name)} {size} />

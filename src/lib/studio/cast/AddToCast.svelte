<script lang="ts">
	import { getStudio } from '../studio.svelte';

	const { name }: { name: string } = $props();
	const studio = getStudio();
</script>

<button type="button" class="btn border-ember text-sm" onclick={() => studio.addCharacter(name)}>
	Add {name} to the cast
</button>

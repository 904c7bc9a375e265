<script lang="ts">
	import { findPicture } from '$lib/game/packs/pack-data';
	import { completePuppet } from '$lib/game/packs/puppet-parts';
	import StillPiece from '$lib/ui/pictures/StillPiece.svelte';
	import { assembled } from '$lib/art/puppets/poses';
	import { getStudio } from '../studio.svelte';
	import type { Character } from './characters';

	const { character, class: size }: { character: Character; class: string } = $props();
	const { rehearsal } = getStudio();
	const pictures = $derived(rehearsal.world?.pictures ?? {});
	const picture = $derived(
		character.picture && pictures[findPicture(Object.keys(pictures), character.picture) ?? '']
	);
</script>

<span class={['block shrink-0 overflow-hidden rounded-xl bg-linear-to-b from-[#d9a58a] to-[#ffd88c]', size]}>
	{#if picture}
		<img src={picture.url} alt="" class="size-full object-contain p-[6%]" />
	{:else}
		<svg viewBox="-60 -140 130 146" class="size-full" aria-hidden="true">
			<StillPiece piece={assembled(character.id, completePuppet(character.id, character.puppet))} />
		</svg>
	{/if}
</span>

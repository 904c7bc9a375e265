<script lang="ts">
	import type { Composition } from '$lib/art/house/model';
	import { printed } from '$lib/art/house/print';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import Card from '../card/Card.svelte';
	import { drawPictureCard } from '../card/draw-card';
	import { gatheringPicture } from './gathering';

	const { storylet, title }: { storylet: string; title: string } = $props();
	const session = getSession();
	let card: { picture: Composition; title: string } | undefined = $state.raw();

	async function open(): Promise<void> {
		card = { title, picture: await gatheringPicture(session, storylet) };
	}
</script>

<button type="button" class="btn mx-auto mt-3" aria-haspopup="dialog" onclick={open}>
	{t('Make a picture card')}
</button>
{#if card}
	{@const { picture, title } = card}
	<Card
		draw={(canvas) => drawPictureCard(canvas, (width, height) => printed(picture, width, height), t(title))}
		description={picture.description}
		fileName="heartwood-festival.png"
		onclose={() => (card = undefined)}
	/>
{/if}

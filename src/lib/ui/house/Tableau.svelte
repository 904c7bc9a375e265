<script lang="ts">
	import { getSession } from '$lib/ui/session';
	import { compose } from './compose';
	import Picture from './Picture.svelte';
	import { stillOf } from './stills';

	/** The id of a tale, a scene, a monologue or an ending. */
	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	const piece = $derived(session.game.ctx.library?.find(storylet));
</script>

<!-- It fills its parent, and is only decoration. -->
<div class="relative size-full overflow-hidden" aria-hidden="true">
	<Picture picture={compose(stillOf(storylet, piece))} still />
</div>

<script lang="ts">
	import { untrack } from 'svelte';
	import { getSession } from '$lib/runtime/session';
	import { compose } from '$lib/art/house';
	import { firstDressing } from '$lib/runtime/views/dressing';
	import Picture from './Picture.svelte';
	import { stillOf } from '$lib/art/house/stills';

	/** The id of a tale, a scene, a monologue or a cutscene. */
	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	const piece = $derived(session.game.ctx.library?.find(storylet));
	const tagged = $derived(
		piece && session.storyReady ? untrack(() => firstDressing(session.game.ctx, piece)) : undefined
	);
</script>

<!-- It fills its parent, and is only decoration. -->
<div class="relative size-full overflow-hidden" aria-hidden="true">
	<Picture picture={compose(stillOf(storylet, piece, tagged))} still />
</div>

<script lang="ts">
	import { untrack } from 'svelte';
	import { getSession } from '$lib/runtime/session';
	import { compose } from '$lib/art/house';
	import { stillView } from '$lib/runtime/views/panels/book';
	import Picture from './Picture.svelte';

	/** The id of a tale, a scene, a monologue or a cutscene. */
	const { storylet }: { storylet: string } = $props();
	const session = getSession();
	// Finding it plays the story ahead, so it is not done again at every turn.
	const still = $derived.by(() => {
		const [id, hasInk] = [storylet, session.storyReady];
		return untrack(() => session.read(stillView, id, hasInk));
	});
</script>

<!-- It fills its parent, and is only decoration. -->
<div class="relative size-full overflow-hidden" aria-hidden="true">
	<Picture picture={compose({ ...still, packs: session.data.packs })} still />
</div>

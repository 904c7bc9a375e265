<script lang="ts">
	import Meter from '$lib/ui/parts/Meter.svelte';
	import ItemPicture from '$lib/ui/pictures/ItemPicture.svelte';
	import { block } from '$lib/art/valley/blocking';
	import { lazyArt } from '$lib/ui/pictures/drawings.svelte';
	import { readScene } from '$lib/runtime/views/scene';
	import { getSession } from '$lib/runtime/session';
	import type { Sheet } from '$lib/runtime/views/panels/character';
	import Vignette from '../parts/Vignette.svelte';

	const session = getSession();
	const { forms, classes } = session.data;
	const { sheet }: { sheet: Sheet } = $props();
	const { status, name, feeling, worn, sinkingIn, chores } = $derived(sheet);
	const title = $derived.by(() => {
		const calling = classes[status.class ?? '']?.name ?? forms.human.name;
		if (status.dead) return `Ghost of a ${calling}`;
		if (status.form !== 'human') return forms[status.form].name;
		return status.might === 'normal' ? calling : `${calling}, feeling ${status.might}`;
	});
	const scene = $derived(session.read(readScene));
	const puppet = $derived(block(scene, lazyArt).find(({ actor }) => actor === 'woodcutter')?.piece);
</script>

<section aria-label="Who you are" class="grid grid-cols-1 items-center gap-x-6 gap-y-3 @lg:grid-cols-2">
	<div
		class="h-[min(250px,36dvh)] overflow-hidden rounded-t-[120px] rounded-b-xl border border-line short:h-[170px]"
	>
		<Vignette piece={puppet} />
	</div>
	<div class="grid grid-cols-1 gap-2 text-center">
		<div>
			<h3 class="text-[min(1.875rem,13vw)] leading-tight font-bold">{name || title}</h3>
			{#if name}<p class="heading">{title}</p>{/if}
		</div>
		<p class="text-faded italic">
			{#if status.dead}
				Nothing is lost but a little health, and sleep brings that back.
			{:else if status.form === 'human'}
				{feeling}
			{:else}
				{forms[status.form].about}
			{/if}
		</p>
		{#if worn.length}
			<ul class="flex flex-wrap justify-center gap-2" aria-label="Worn and held">
				{#each worn as { id, itemId, kind, name } (id)}
					<li title={name}>
						<ItemPicture item={itemId} {kind} size={38} /><span class="sr-only">{name}</span>
					</li>
				{/each}
			</ul>
		{/if}
		<Meter
			label="Level {status.level}"
			value={status.xp}
			max={status.xpToNext}
			tone="moon"
			text="on the way to {status.level + 1}"
		/>
		{#if sinkingIn}<p class="note">{sinkingIn} more experience is still sinking in.</p>{/if}
		{#if chores.length}
			<p class="note">
				You learn little just now from {chores.join(', or ')}. A change or a rest will mend that.
			</p>
		{/if}
	</div>
</section>

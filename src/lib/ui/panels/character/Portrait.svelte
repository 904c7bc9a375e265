<script lang="ts">
	import { list, t, verbatim } from '$lib/language';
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
		if (status.dead) return t('Ghost of a {calling}', { calling });
		if (status.form !== 'human') return t(forms[status.form].name);
		if (status.might === 'normal') return t(calling);
		return t(status.might === 'wimpy' ? '{calling}, feeling wimpy' : '{calling}, feeling mighty', {
			calling
		});
	});
	const scene = $derived(session.read(readScene));
	const puppet = $derived(block(scene, lazyArt).find(({ actor }) => actor === 'woodcutter')?.piece);
</script>

<section aria-label={t('Who you are')} class="grid grid-cols-1 items-center gap-x-6 gap-y-3 @lg:grid-cols-2">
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
				{t('Nothing is lost but a little health, and sleep brings that back.')}
			{:else if status.form === 'human'}
				{feeling}
			{:else}
				{t(forms[status.form].about)}
			{/if}
		</p>
		{#if worn.length}
			<ul class="flex flex-wrap justify-center gap-2" aria-label={t('Worn and held')}>
				{#each worn as { id, itemId, kind, name } (id)}
					<li title={t(name)}>
						<ItemPicture item={itemId} {kind} size={38} /><span class="sr-only">{t(name)}</span>
					</li>
				{/each}
			</ul>
		{/if}
		<Meter
			label={t('Level {level}', { level: status.level })}
			value={status.xp}
			max={status.xpToNext}
			tone="moon"
			text={t('on the way to {level}', { level: status.level + 1 })}
		/>
		{#if sinkingIn}<p class="note">
				{t('{amount} more experience is still sinking in.', { amount: sinkingIn })}
			</p>{/if}
		{#if chores.length}
			<p class="note">
				{t('You learn little just now from {chores}. A change or a rest will mend that.', {
					chores: verbatim(list(chores, 'disjunction'))
				})}
			</p>
		{/if}
	</div>
</section>

<script lang="ts">
	import { t } from '$lib/language';
	import type { Action } from '$lib/runtime/actions/action';
	import Tile from './Tile.svelte';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { readMore } from '$lib/runtime/views/panels/more';
	import { widenTiles } from '../parts/widen-tiles';

	const session = getSession();
	const { panels, axe } = $derived(session.read(readMore));
	const actions = $derived(session.view.valley.actions);
	const deeds = $derived(actions.filter(({ id }) => !panels.some((one) => one.id === id)));
	const subjects = $derived(
		actions
			.flatMap(({ spare, on, spot, subject }) => (spare || !(on ?? spot) ? [] : (subject ?? [])))
			.filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index)
	);
</script>

{#snippet tiles(title: string, actions: Action[])}
	<section class="mb-4">
		<h3 class="heading mb-2">{title}</h3>
		<div class="tiles [--least:4.125rem] gap-[6px]" {@attach widenTiles}>
			{#each actions as action (action.id)}<Tile {action} onsent={closePanel} />{/each}
		</div>
	</section>
{/snippet}

{@render tiles(t('Pages'), panels)}
{@render tiles(t('Here and now'), deeds)}
{#if axe}
	<section>
		<h3 class="heading">{t('Ask {axe} about', { axe })}</h3>
		<p class="note mb-2">{t('Or touch and hold anything in the picture.')}</p>
		<div class="flex flex-wrap gap-[6px]">
			{#each subjects as { name, command } (name)}
				<ActionButton {command} aria-label={t('Ask about {thing}', { thing: name })} ondone={closePanel}>
					{t(name)}
				</ActionButton>
			{/each}
		</div>
	</section>
{/if}

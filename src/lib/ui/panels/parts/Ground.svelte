<script lang="ts">
	import type { ThingView } from '$lib/world/views/things';
	import { t, verbatim } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { getSession } from '$lib/runtime/session';
	import Section from './Section.svelte';
	import Thing from './Thing.svelte';
	import { amountOf } from './wording';
	import { widenTiles } from './widen-tiles';

	const { things }: { things: ThingView[] } = $props();
	const session = getSession();

	function takeAll(): void {
		for (const { id } of things) void session.send({ do: 'pickup', dropId: id });
	}
</script>

{#if things.length}
	<Section title={t('On the ground')}>
		<div class="shelf" {@attach widenTiles}>
			{#each things as thing (thing.id)}
				<ActionButton
					command={{ do: 'pickup', dropId: thing.id }}
					class="thing"
					aria-label={t('Pick up {goods}', { goods: verbatim(amountOf(thing)) })}
				>
					<Thing {thing} />
					<i class="text-ember">{t('Pick up')}</i>
				</ActionButton>
			{/each}
		</div>
		{#if things.length > 1}<button type="button" class="btn mt-2 w-full" onclick={takeAll}>
				{t('Take everything')}
			</button>{/if}
	</Section>
{/if}

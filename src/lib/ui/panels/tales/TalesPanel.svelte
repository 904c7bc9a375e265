<script lang="ts">
	import { msg } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import ActionButton from '$lib/ui/parts/ActionButton.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import { getSession } from '$lib/runtime/session';
	import { readTales } from '$lib/runtime/views/panels/tales';
	import Plate from '../book/Plate.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	const session = getSession();
	const known = $derived(session.read(readTales));
	const shelves = $derived([
		{ heading: msg('Not yet told'), shelved: known.filter(({ told }) => !told) },
		{ heading: msg('Worth telling again'), shelved: known.filter(({ told }) => told) }
	]);
</script>

<p class="note mb-3">{t('A tale eases the mind, and lasts as long as you stay by a lit fire.')}</p>
<ActionButton command={{ do: 'tell_story' }} primary explain class="w-full" ondone={closePanel}>
	{t('Whatever comes to mind')}
</ActionButton>
{#each shelves.filter(({ shelved }) => shelved.length) as { heading, shelved } (heading)}
	<h3 class="heading mt-6 mb-2">{t(heading)}</h3>
	<ul class="tiles [--least:8rem] gap-2" {@attach widenTiles}>
		{#each shelved as { storylet, title } (storylet)}
			<li>
				<ActionButton
					command={{ do: 'tell_story', storylet }}
					class="size-full flex-col justify-start p-[8px] italic"
					ondone={closePanel}
				>
					<Plate page={{ readings: [{ storylet, title }] }} class="aspect-[4/3]" />
					{t(title)}
				</ActionButton>
			</li>
		{/each}
	</ul>
{/each}

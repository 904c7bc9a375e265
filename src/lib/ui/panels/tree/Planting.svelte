<script lang="ts">
	import type { TimeOfYear } from '$lib/art/seasons/time-of-year';
	import { capitalise } from '$lib/kernel/wording';
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';
	import { notice } from '$lib/ui/parts/notice.svelte';
	import { closePanel } from '$lib/ui/parts/panel';
	import TreePlate from './TreePlate.svelte';
	import { widenTiles } from '../parts/widen-tiles';

	/** Each is shown about a year on, and in the season that suits it. */
	const [WEEK, SEED] = [48, 7];
	const SPRING: TimeOfYear = { season: 'spring', day: 56, thawed: true };
	const AUTUMN: TimeOfYear = { season: 'autumn', day: 30, thawed: true };
	const SUMMER: TimeOfYear = { season: 'summer', day: 30, thawed: true };

	const session = getSession();
	const kinds = Object.entries(session.data.trees);
	const id = $props.id();
	let kind = $state('');
	let name = $state('');
	const about = $derived(session.data.trees[kind]?.about);

	async function plant(event: SubmitEvent): Promise<void> {
		event.preventDefault();
		if (session.pending?.do === 'plant') return;
		const refusal = (await session.send({ do: 'plant', kind, name })).find(({ type }) => type === 'rejected');
		if (refusal?.type === 'rejected') notice.show(refusal.message);
		else closePanel();
	}
</script>

<form class="grid grid-cols-1 gap-4" onsubmit={plant}>
	<fieldset class="min-w-0">
		<legend class="mb-2 text-xl font-bold">{t('Which will you plant?')}</legend>
		<div class="tiles [--least:6rem] gap-[6px]" {@attach widenTiles}>
			{#each kinds as [key, look] (key)}
				<label
					class="btn relative flex-col justify-start gap-1 p-[4px] has-checked:border-ember has-checked:bg-ember/20 has-focus-visible:outline-2"
				>
					<input
						type="radio"
						name={id}
						class="absolute inset-0 size-full opacity-0"
						value={key}
						required
						bind:group={kind}
					/>
					<TreePlate
						tree={{ name: '', kind: look, seed: SEED, week: WEEK, marks: [] }}
						timeOfYear={look.blossom
							? look.fruit && !look.bark
								? AUTUMN
								: SPRING
							: look.bark
								? AUTUMN
								: SUMMER}
					/>
					{capitalise(t(look.name))}
				</label>
			{/each}
		</div>
	</fieldset>
	<p class="min-h-[2.6em] leading-tight italic" role="status">
		{t(about ?? 'The pictures are of a year from now. Yours will grow in a way of its own.')}
	</p>
	<label>
		{t('Its name')}
		<input
			class="field"
			dir="auto"
			required
			autocomplete="off"
			maxlength={session.data.speech.maxNameLength}
			bind:value={name}
		/>
	</label>
	<p class="note">{t('You plant one tree, and keep it for good.')}</p>
	<button class="btn btn-primary">{t('Plant it')}</button>
</form>

<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import type { Answer, Likeness } from '$lib/runtime/packs/install-pack';
	import { contentsOf, creditOf } from '$lib/runtime/packs/pack-notes';
	import Confirm from '$lib/ui/parts/Confirm.svelte';

	let asked: (Likeness & { answer(answer: Answer): void }) | undefined = $state.raw();

	export function ask(likeness: Likeness): Promise<Answer> {
		asked?.answer('cancel');
		return new Promise((resolve) => {
			asked = { ...likeness, answer: (answer) => ((asked = undefined), resolve(answer)) };
		});
	}
</script>

{#if asked}
	{@const { coming, installed, same, answer } = asked}
	<Confirm
		question={t('Replace “{pack}”?', { pack: verbatim(installed.name) })}
		confirm={t('Replace')}
		onconfirm={() => answer('replace')}
		oncancel={() => answer('cancel')}
		other={same ? undefined : { label: t('Keep both'), onchoose: () => answer('both') }}
	>
		<p>
			{same
				? t('This is another version of a pack that your game has. What you have done in it is kept.')
				: t(
						'Your game has a pack like this one. Replace it if this is a new version, and otherwise keep both.'
					)}
		</p>
		<dl class="space-y-2 [overflow-wrap:anywhere]">
			{#each [{ heading: t('In your game'), pack: installed }, { heading: t('To be added'), pack: coming }] as { heading, pack }, index (index)}
				<div class="card py-2">
					<dt class="heading">{heading}</dt>
					<dd>
						<b dir="auto">{pack.name}</b>
						<span class="note block">{creditOf(pack)}</span>
						<span class="note block">{contentsOf(pack)}</span>
					</dd>
				</div>
			{/each}
		</dl>
	</Confirm>
{/if}

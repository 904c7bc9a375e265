<script lang="ts">
	import type { FactGetter } from '$lib/kernel/facts';
	import { install } from '$lib/ui/install/install.svelte';
	import InstallSteps from '$lib/ui/install/InstallSteps.svelte';
	import { lengthOfTime } from '$lib/ui/parts/format';
	import { getSession } from '$lib/ui/session';
	import Card from './Card.svelte';

	const AWAY_ENTRIES = 3;
	const session = getSession();
	const fact: FactGetter = (name) => session.game.fact(name);
	// By the second morning the player knows whether they want the game, and this is a calm part of it.
	const goodMoment = $derived(
		fact('day') > 1 && fact('phase') === 'day' && fact('form') === 'human' && !fact('in_danger')
	);
	const dismiss = (): Promise<void> => session.updateSettings({ installDismissed: true });
</script>

{#if session.away}
	{@const { seconds, entries } = session.away}
	<Card title="While you were away">
		<p>
			You were gone {lengthOfTime(seconds)}. It is day {fact('day')} in the valley.
			{entries
				.slice(-AWAY_ENTRIES)
				.map(({ text }) => text)
				.join(' ')}
		</p>
		{#snippet buttons()}
			<button type="button" class="btn" onclick={() => (session.away = undefined)}>Carry on</button>
		{/snippet}
	</Card>
{:else if install.way && goodMoment && !session.settings.installDismissed}
	<Card title="Keep Maud at hand">
		<InstallSteps />
		{#snippet buttons()}
			<button type="button" class="btn" onclick={dismiss}>
				{install.way === 'share' ? 'Got it' : 'No thanks'}
			</button>
			{#if install.way === 'prompt'}
				<button type="button" class="btn btn-primary" onclick={() => (install.prompt(), dismiss())}>
					Install
				</button>
			{/if}
		{/snippet}
	</Card>
{/if}

<script lang="ts">
	import { list, t, tIn, verbatim } from '$lib/language';
	import { getSession } from '$lib/runtime/session';

	const verbs = $derived([
		['WHISPER', tIn('verb', 'Whisper')],
		['NORMAL', tIn('verb', 'Speak')],
		['SCREAM', tIn('verb', 'Scream')]
	] as const);
	const session = getSession();
	const { cast, valley } = session.data;
	const { reach, longest } = valley.speech;
	const id = $props.id();
	let message = $state('');
	/** The names of those who heard the last thing said, or why nothing was. */
	let outcome = $state.raw<string[] | 'blank'>();
	const answer = $derived.by(() => {
		if (!outcome) return '';
		if (outcome === 'blank') return t('Write something to say first.');
		if (!outcome.length) return t('Nobody was near enough to hear.');
		return t('Heard by {names}.', { names: verbatim(list(outcome.map((name) => t(name)))) });
	});

	async function say(mode: keyof typeof reach): Promise<void> {
		if (!message.trim()) return void (outcome = 'blank');
		const events = await session.send({ do: 'say', message: message.trim(), mode });
		outcome = undefined;
		if (!events.some(({ type }) => type === 'said')) return;
		outcome = events.flatMap((event) => (event.type === 'heard' ? (cast[event.who]?.name ?? []) : []));
		message = '';
	}
</script>

<form
	class="grid grid-cols-1 gap-2"
	onsubmit={(event) => {
		event.preventDefault();
		void say('NORMAL');
	}}
>
	<label for={id}>{t('What you say')}</label>
	<input {id} class="field" bind:value={message} maxlength={longest} autocomplete="off" enterkeyhint="send" />
	<div class="flex flex-wrap gap-2">
		{#each verbs as [mode, verb] (mode)}
			<button type="button" class="btn grow" onclick={() => say(mode)}>{verb}</button>
		{/each}
	</div>
	<p class="note">
		{t(
			'A whisper carries {whisper, plural, one {# place} other {# places}}, speech {speech} and a scream {scream}. A scream fetches those far off and offends those near.',
			{ whisper: reach.WHISPER, speech: reach.NORMAL, scream: reach.SCREAM }
		)}
	</p>
	<p aria-live="polite">{answer}</p>
</form>

<script lang="ts">
	import { t, verbatim } from '$lib/language';
	import { language } from '$lib/runtime/language/language.svelte';
	import { ownName } from '$lib/runtime/language/tags';

	/** The choice that is being fetched, and the last one that could not be. */
	let fetching: string | undefined = $state();
	let failed: string | undefined = $state();
	const id = $props.id();
	const chosen = $derived(language.offered.includes(language.choice) ? language.choice : '');

	async function choose(choice: string): Promise<void> {
		[fetching, failed] = [choice, undefined];
		const shown = await language.choose(choice);
		if (fetching === choice) [fetching, failed] = [undefined, shown ? undefined : choice];
	}
</script>

<div>
	<label class="mb-1 block" for={id}>{t('Language')}</label>
	<select
		{id}
		class="field w-full"
		value={fetching ?? chosen}
		onchange={({ currentTarget }) => choose(currentTarget.value)}
	>
		<option value="">{t('As the browser')}</option>
		{#each language.offered as tag (tag)}<option value={tag} lang={tag}>{ownName(tag)}</option>{/each}
	</select>
	<p class="note" aria-live="polite">
		{#if fetching !== undefined}
			{t('Fetching the language…')}
		{:else if failed !== undefined}
			{t('That language is not on this device, and could not be fetched. Try again when you are online.')}
		{/if}
	</p>
	{#if language.isShipped}
		<p class="note mt-1">
			{t(
				'This translation was made by a language model, and may have mistakes. To correct it, press “{translate}” in the writers’ studio, which writes PO files, and add the corrected file here as a pack.',
				{ translate: verbatim('Translate') }
			)}
		</p>
	{/if}
</div>

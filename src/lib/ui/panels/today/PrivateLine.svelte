<script lang="ts">
	import { t } from '$lib/language';
	import { getSession } from '$lib/runtime/session';

	let { label, value = $bindable() }: { label: string; value: string } = $props();
	const { maxLetters } = getSession().data.diary;
	const id = $props.id();
</script>

<div>
	<!-- A browser may send what it checks for spelling to its maker, and keep what it completes. -->
	<label class="text-sm">
		{label}
		<input
			class="field text-base"
			type="text"
			dir="auto"
			maxlength={maxLetters}
			autocomplete="off"
			spellcheck="false"
			enterkeyhint="done"
			aria-describedby={id}
			onkeydown={({ key, isComposing, currentTarget }) =>
				key === 'Enter' && !isComposing && currentTarget.closest<HTMLElement>('[data-panel]')?.focus()}
			bind:value
		/>
	</label>
	<p {id} class="note mt-1">{t('It is kept with your game and shown only to you. You can strike it out.')}</p>
</div>

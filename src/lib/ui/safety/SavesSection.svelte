<h3 class="heading">Your game</h3>

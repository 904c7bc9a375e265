<h1>Heartwood</h1>

functions {
}

locals {
  tables = ["parties", "names", "links", "matches", "review", "entities", "changes", "rejected"]
}

resource "google_bigquery_dataset" "crosslist" {
  dataset_id = "crosslist"
  location   = var.region

  depends_on = [google_project_service.api]
}

resource "google_bigquery_table" "output" {
  for_each = toset([for table in local.tables : table if var.bigquery_tables])

  dataset_id = google_bigquery_dataset.crosslist.dataset_id
  table_id   = each.key

  # An external table holds no data of its own.
  deletion_protection = false

  external_data_configuration {
    source_format = "PARQUET"
    source_uris   = ["gs://${google_storage_bucket.crosslist.name}/output/${each.key}/*.parquet"]
    autodetect    = true
  }
}

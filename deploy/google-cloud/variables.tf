variable "project" {
  description = "The id of an existing project."
  type        = string
}

variable "bucket" {
  description = "The name of the bucket to create. The tables go to output/."
  type        = string
}

variable "region" {
  description = "Where the bucket, the batches and the BigQuery dataset are."
  type        = string
  default     = "europe-west2"
}

variable "schedule" {
  description = "When to run, in UTC."
  type        = string
  default     = "0 17 * * 0"
}

variable "sources" {
  description = "The lists to download: their codes, with commas, or all."
  type        = string
  default     = "US,UK"
}

variable "runtime_version" {
  description = "A Dataproc Serverless runtime with Spark 4.0. Support for 3.0 ends on 31 January 2027."
  type        = string
  default     = "3.0"
}

variable "email" {
  description = "Who is told when a run fails or is held back. Without it the alert shows only in the console."
  type        = string
  default     = null
}

variable "jar" {
  description = "The local jar to upload, built by mvn package -Pspark4."
  type        = string
  default     = "../../target/spark4/crosslist-spark4.jar"
}

variable "bigquery_tables" {
  description = "Set to true after the first run: BigQuery takes each table's schema from its files."
  type        = bool
  default     = false
}
